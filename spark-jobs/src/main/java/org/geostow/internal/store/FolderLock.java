package org.geostow.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/** One run's claim on a folder. A run that dies loses it, with no one having to clean up. */
interface FolderLock extends Closeable {
    /** What the names of a lock's files begin with. */
    String PREFIX = "lock";

    /** Claims the folder, unless a live run has it. */
    static Optional<FolderLock> tryToTake(Location folder) throws IOException {
        return folder.isLocal()
                ? SystemLock.tryToTake(folder.localPath().resolve(PREFIX))
                : HeartbeatLock.tryToTake(folder, Duration.ofSeconds(2));
    }

    /** Tells whether the claim still stands. */
    boolean isHeld() throws IOException;
}
