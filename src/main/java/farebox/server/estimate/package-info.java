/**
 * The pages, routes and job that estimate demand from past sales.
 *
 * <p><b>Two inputs.</b> A <i>sales export</i> has travel dates, and gives a forecast for each
 * ({@link SeasonEstimate}). A <i>booking history</i> has none, and gives one typical departure.
 *
 * <p><b>What is stored.</b> Exports hold passengers' names, so no file is stored as it came. While
 * the analyst confirms the columns the files stay in the browser, which sends them again. The
 * request that starts the job reads them whole, refuses any fault, and stores only the columns that
 * were read. Those are deleted when the job ends. What remains is the report and a {@link
 * SeasonArchive}, which gives any date's scenario and holds no single sale.
 *
 * <p><b>Not supported:</b> fitting again with other settings, without uploading again.
 */
@NullMarked
package farebox.server.estimate;

import org.jspecify.annotations.NullMarked;
