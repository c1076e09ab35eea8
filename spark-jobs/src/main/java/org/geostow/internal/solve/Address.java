package org.geostow.internal.solve;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.geostow.internal.store.Location;
import org.geostow.internal.table.InputException;

/** A local path or a Hadoop URI. Hadoop takes longer to start than a small model to solve, so only a URI loads it. */
record Address(String text) {
    /** A class of its own, since verifying this conversion of streams would load Hadoop for local files too. */
    private static final class Remote {
        static InputStream open(Location location) throws IOException {
            return location.open();
        }
    }

    private boolean isUri() {
        return text.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:/.*");
    }

    private Location location() throws IOException {
        return Location.of(text, new Configuration());
    }

    private Path path() throws IOException {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new IOException(e.getReason(), e);
        }
    }

    /** Returns the address of a name that is relative to this file's folder, or absolute. */
    Address sibling(String name) throws IOException {
        Address other = new Address(name);
        if (other.isUri()) {
            return other;
        }
        return new Address(
                isUri()
                        ? location().parent().child(name).uri()
                        : path().resolveSibling(other.path()).toString());
    }

    InputStream open() throws IOException {
        return isUri() ? Remote.open(location()) : Files.newInputStream(path());
    }

    /** Refuses, before any work is done, a place where no file can be. */
    void requireWritable() {
        try {
            if (isUri() ? location().isFolder() : Files.isDirectory(path())) {
                throw new IOException("it is a folder");
            }
        } catch (IOException e) {
            throw refusal("write", e);
        }
    }

    void write(String content) {
        try {
            if (isUri()) {
                location().writeText(content);
                return;
            }
            Path folder = path().toAbsolutePath().getParent();
            if (folder != null && !Files.exists(folder)) {
                Files.createDirectories(folder);
            }
            Files.writeString(path(), content);
        } catch (IOException e) {
            throw refusal("write", e);
        }
    }

    InputException refusal(String verb, IOException cause) {
        String why = cause instanceof NoSuchFileException ? "no such file" : String.valueOf(cause.getMessage());
        return new InputException("cannot " + verb + " " + text + ": " + (why.equals(text) ? "access denied" : why));
    }
}
