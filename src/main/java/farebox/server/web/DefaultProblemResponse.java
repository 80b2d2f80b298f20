package farebox.server.web;

import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;

/** Says in the OpenAPI description that any route may answer with a problem document. */
public final class DefaultProblemResponse implements OASFilter {
  @Override
  public Operation filterOperation(Operation operation) {
    operation.getResponses().setDefaultValue(OASFactory.createAPIResponse().ref("Problem"));
    return operation;
  }
}
