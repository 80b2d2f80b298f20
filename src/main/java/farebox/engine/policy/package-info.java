/**
 * What a policy is, and the plan and report that its solve gives. Each paper has a package below,
 * and imports no other.
 */
@NullMarked
package farebox.engine.policy;

import org.jspecify.annotations.NullMarked;
