package org.geostow.internal.plan;

/**
 * All that the driver learns of a solved share: where it lies in the journal, and how large it is.
 *
 * @param rows about how many rows it becomes
 */
record Receipt(Share.Id id, String file, long offset, long rows, long containers, double seconds) {
    static Receipt of(Solved solved, String file, long offset) {
        long rows = solved.plan().boxes()
                + solved.share().order().lines().size()
                + solved.share().rejected().size();
        return new Receipt(
                solved.share().id(), file, offset, rows, solved.plan().containers(), solved.seconds());
    }
}
