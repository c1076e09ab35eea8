package org.geostow.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.geostow.internal.table.Grid;
import org.geostow.internal.table.InputException;
import org.geostow.internal.table.ReadOptions;
import org.geostow.internal.table.Source;
import org.geostow.internal.table.Table;

/** A file on any Hadoop file system, as it was when it was listed. */
record HadoopFile(String name, URI uri, long size, long modified, HadoopSettings settings) implements Source {
    /** About how many times the size of a compressed file its text takes. */
    private static final int PACKING = 10;

    @Override
    public FSDataInputStream open(long offset) throws IOException {
        Path path = new Path(uri);
        FileSystem system = settings.fileSystem(path);
        FileStatus now = system.getFileStatus(path);
        if (now.getLen() != size || now.getModificationTime() != modified) {
            throw new InputException(name + " changed while it was being read. Run again when it is complete.");
        }
        FSDataInputStream in = system.open(path);
        if (offset > 0) {
            in.seek(offset);
        }
        return in;
    }

    @Override
    public List<Grid> grids(Table table, ReadOptions options) throws IOException {
        return magic().equals("PAR1") ? List.of(ParquetGrid.of(this)) : Source.super.grids(table, options);
    }

    /** Estimates the size of its rows as plain text. */
    long textSize() {
        try {
            String magic = magic();
            return magic.equals("PAR1") || magic.equals("PK\3\4") || magic.startsWith("\37\213")
                    ? size * PACKING
                    : size;
        } catch (IOException e) {
            throw InputException.unreadable(name, e);
        }
    }

    private String magic() throws IOException {
        try (InputStream in = open(0)) {
            return new String(in.readNBytes(4), ISO_8859_1);
        }
    }

    /** Returns a hash of a file's bytes. */
    static String hash(Source file) {
        MessageDigest digest = sha256();
        try (InputStream in = file.open(0)) {
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        } catch (IOException e) {
            throw InputException.unreadable(file.name(), e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
