package org.geostow.internal.input;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.geostow.internal.table.InputException;

/** Finds the files that a path, folder or glob stands for. */
final class Listing {
    private final FileSystem system;
    private final List<String> warnings;
    private final List<FileStatus> files = new ArrayList<>();

    private Listing(FileSystem system, List<String> warnings) {
        this.system = system;
        this.warnings = warnings;
    }

    /** Returns one or more files, in the order of their paths, and adds a warning for each folder that is left out. */
    static List<HadoopFile> files(String option, String typed, HadoopSettings settings, List<String> warnings) {
        String what = option + " " + typed;
        try {
            // Hadoop would take the colon in "list 10:30.csv" for the end of a scheme.
            Path path = typed.matches("(?s)[a-zA-Z][\\w+.-]*:/.*|[^:]*")
                    ? new Path(typed)
                    : new Path(new File(typed).toURI());
            Listing listing = new Listing(settings.fileSystem(path), warnings);
            listing.find(path, what);
            return listing.named(settings);
        } catch (IOException | IllegalArgumentException e) {
            throw InputException.unreadable(what, e);
        }
    }

    private void find(Path path, String what) throws IOException {
        boolean literal = system.exists(path);
        FileStatus[] matches = literal ? new FileStatus[] {system.getFileStatus(path)} : system.globStatus(path);
        if (matches == null || matches.length == 0) {
            throw new InputException(what + ": there is no such file or folder.");
        }
        for (FileStatus match : matches) {
            if (literal || !isHidden(match)) {
                add(match);
            }
        }
        if (files.isEmpty()) {
            throw new InputException(what + " holds no file.");
        }
    }

    private void add(FileStatus found) throws IOException {
        if (!found.isDirectory()) {
            if ("file".equals(found.getPath().toUri().getScheme())
                    && !new File(found.getPath().toUri().getPath()).isFile()) {
                throw new IOException(
                        "it is a pipe or a device, and a table is read more than once. Save it as a file.");
            }
            files.add(found);
            return;
        }
        for (FileStatus child : system.listStatus(found.getPath())) {
            if (isHidden(child)) {
                continue;
            }
            if (child.isDirectory() && !child.getPath().getName().contains("=")) {
                warnings.add("The folder " + child.getPath().getName() + " in "
                        + found.getPath().getName() + " is not read. A glob can take it in.");
            } else {
                add(child);
            }
        }
    }

    /** Knows markers such as {@code _SUCCESS}, checksums, and the lock files of office programs. */
    private static boolean isHidden(FileStatus file) {
        return file.getPath().getName().matches("(?si)([_.]|~\\$).*|thumbs\\.db|desktop\\.ini");
    }

    /** Names the files by their paths from the deepest folder that holds them all. */
    private List<HadoopFile> named(HadoopSettings settings) {
        files.sort(Comparator.comparing(Listing::path));
        String first = path(files.get(0));
        String last = path(files.get(files.size() - 1));
        int shared = first.lastIndexOf('/');
        while (!last.startsWith(first.substring(0, shared + 1))) {
            shared = first.lastIndexOf('/', shared - 1);
        }
        int start = shared + 1;
        return files.stream()
                .map(file -> new HadoopFile(
                        path(file).substring(start),
                        file.getPath().toUri(),
                        file.getLen(),
                        file.getModificationTime(),
                        settings))
                .toList();
    }

    private static String path(FileStatus file) {
        return file.getPath().toUri().getPath();
    }
}
