package org.geostow.internal.plan;

import java.io.IOException;
import java.util.List;
import org.geostow.internal.folder.PlanFolder;
import org.geostow.internal.store.Location;
import org.geostow.internal.store.Workspace;
import org.geostow.internal.table.InputException;

/** The folder that a plan goes to, and what may be done to what is there. */
public record Destination(Location folder, boolean overwrite, boolean resume) {
    private static final String JOURNAL = "journal-";

    /** Refuses a folder that holds anything, unless that is a plan and may be replaced. */
    public void requireFree() throws IOException {
        if (!folder.exists() || (folder.isFolder() && folder.children().isEmpty())) {
            return;
        }
        if (!new PlanFolder(folder).isPlan()) {
            throw new InputException(folder + " exists and is not a plan, so it is never replaced; name another --out");
        }
        if (!overwrite) {
            throw new InputException(folder + " already holds a plan; pass --overwrite to replace it");
        }
    }

    /** Returns the journal of the broken run that is resumed, or an empty one. Its name holds the two fingerprints. */
    Journal journal(Workspace workspace, String options, String input) throws IOException {
        Location own = workspace.kept(JOURNAL + options + "-" + input);
        List<Location> earlier = workspace.find(JOURNAL);
        if (!resume) {
            workspace.remove(JOURNAL);
        } else if (!earlier.isEmpty() && !own.exists()) {
            boolean sameOptions = earlier.get(0).name().startsWith(JOURNAL + options);
            throw new InputException("cannot resume the run for " + folder + ": "
                    + (sameOptions ? "the input has" : "the options or the release have")
                    + " changed since it began; leave out --resume to start again");
        }
        own.makeFolder();
        return new Journal(own);
    }
}
