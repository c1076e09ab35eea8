package org.geostow.internal.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;

/** The operating system's lock on a local file, which ends with the process. */
final class SystemLock implements FolderLock {
    private final Path file;
    private final FileChannel channel;
    private final Object identity;

    private SystemLock(Path file, FileChannel channel) throws IOException {
        this.file = file;
        this.channel = channel;
        this.identity = identityOf(file);
    }

    static Optional<FolderLock> tryToTake(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, CREATE, WRITE);
        boolean taken = false;
        try {
            SystemLock lock = new SystemLock(file, channel);
            // The last holder may have removed the file since it was opened here.
            taken = channel.tryLock() != null && lock.isHeld();
            return taken ? Optional.of(lock) : Optional.empty();
        } catch (OverlappingFileLockException | NoSuchFileException e) {
            return Optional.empty();
        } finally {
            if (!taken) {
                channel.close();
            }
        }
    }

    @Override
    public boolean isHeld() throws IOException {
        return Files.exists(file) && identity.equals(identityOf(file));
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (isHeld()) {
                Files.delete(file);
            }
        }
    }

    private static Object identityOf(Path file) throws IOException {
        return Objects.requireNonNullElse(
                Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
    }
}
