package org.geostow.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** The local disk without Hadoop's checksum files, which would make a plan unreadable once it is edited by hand. */
final class LocalFiles extends RawLocalFileSystem {
    LocalFiles(Configuration hadoop) throws IOException {
        initialize(getUri(), hadoop);
    }

    /** Leaves permissions to the umask. Without its native library, Hadoop starts a process for each file. */
    @Override
    public void setPermission(Path path, FsPermission permission) {}

    /** Fails where Hadoop would fall back to copying, which is not atomic. */
    @Override
    public boolean rename(Path from, Path to) throws IOException {
        Files.move(pathToFile(from).toPath(), pathToFile(to).toPath(), StandardCopyOption.ATOMIC_MOVE);
        return true;
    }
}
