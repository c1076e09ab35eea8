package org.geostow.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.UUID;
import org.geostow.internal.table.InputException;

/**
 * The hidden folder beside a target in which one run at a time builds the target's next content. The content then
 * takes the target's place by renaming, so readers see all of it or none.
 */
public final class Workspace implements Closeable {
    private static final String PREVIOUS = "previous";
    private static final String RUN = "run-";

    private final Location target;
    private final Location root;
    private final FolderLock lock;
    private final Location run;
    private boolean published;

    private Workspace(Location target, Location root, FolderLock lock) {
        this.target = target;
        this.root = root;
        this.lock = lock;
        this.run = root.child(RUN + UUID.randomUUID());
    }

    /** Locks the target's workspace, and puts back the content that a run moved aside just before it died. */
    public static Workspace open(Location target) throws IOException {
        Location root = target.parent().child("." + target.name() + ".geostow");
        if (isMountPoint(target)) {
            throw new InputException(target + " is a mount point and cannot be replaced; name a folder inside it");
        }
        try {
            root.makeFolder();
        } catch (IOException e) {
            throw new InputException("cannot write in " + target.parent() + ": " + e.getMessage());
        }
        FolderLock lock = FolderLock.tryToTake(root)
                .orElseThrow(() -> new InputException("another run is writing " + target + "; wait for it to end"));
        Workspace workspace = new Workspace(target, root, lock);
        try {
            workspace.restorePrevious();
            workspace.remove(RUN);
            return workspace;
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    private static boolean isMountPoint(Location folder) throws IOException {
        return folder.isLocal()
                && folder.exists()
                && !Files.getAttribute(folder.localPath(), "unix:dev")
                        .equals(Files.getAttribute(folder.parent().localPath(), "unix:dev"));
    }

    /** Returns the folder that {@link #publish} turns into the target. No other run knows its name. */
    public Location draft() {
        return run.child("draft");
    }

    /** Returns a folder for files that end with this run. */
    public Location scratch() {
        return run.child("scratch");
    }

    /** Returns a folder that outlives a broken run. */
    public Location kept(String name) {
        return root.child(name);
    }

    /** Lists what is kept under names with that prefix. */
    public List<Location> find(String prefix) throws IOException {
        return root.children().stream()
                .filter(child -> child.name().startsWith(prefix))
                .toList();
    }

    /** Removes what is kept under names with that prefix. */
    public void remove(String prefix) throws IOException {
        for (Location child : find(prefix)) {
            if (!child.name().startsWith(FolderLock.PREFIX)) {
                child.delete();
            }
        }
    }

    /** Puts the draft in the target's place. If that fails, the target stays as it was. */
    public void publish() throws IOException {
        if (!lock.isHeld()) {
            throw new IOException("another run has taken over " + target);
        }
        if (target.exists()) {
            target.moveTo(root.child(PREVIOUS));
        }
        try {
            draft().moveTo(target);
        } catch (IOException e) {
            restorePrevious();
            throw e;
        }
        published = true;
    }

    private void restorePrevious() throws IOException {
        Location previous = root.child(PREVIOUS);
        if (previous.exists() && !target.exists()) {
            previous.moveTo(target);
        } else {
            discard(previous);
        }
    }

    /** Renames before it removes, so that a half-removed folder is never taken for the previous content. */
    private void discard(Location previous) throws IOException {
        if (previous.exists()) {
            previous.moveTo(run.child(PREVIOUS + "-" + UUID.randomUUID()));
        }
    }

    /** Removes this run's files, and once it has published also all that was kept. */
    @Override
    public void close() {
        try (lock) {
            if (published) {
                discard(root.child(PREVIOUS));
                remove("");
            }
            run.delete();
        } catch (IOException e) {
            // Leftovers must not fail a run that has published, and the next run removes them.
        }
        root.deleteIfEmpty();
    }
}
