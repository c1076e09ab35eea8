package org.geostow.internal.plan;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.geostow.internal.spark.KryoRecords;
import org.geostow.internal.store.Location;

/**
 * The solved shares of a run, as patterns, on the output's file system. They outlive executors and the driver.
 *
 * <p>Each task attempt appends to a file of its own, and only the receipts that reach the driver count. So a retried or
 * speculative task adds nothing twice, even if a time limit gave it another plan.
 */
record Journal(Location folder) implements Serializable {
    /** The most solving that a crash may lose, weighed against a round trip to the file system for each tiny group. */
    private static final double SECONDS_BETWEEN_FLUSHES = 0.1;

    List<String> files() throws IOException {
        return folder.children().stream().map(Location::name).toList();
    }

    /** Returns the receipts of the whole entries in a file that a broken run left. */
    List<Receipt> recover(String file) {
        List<Receipt> receipts = new ArrayList<>();
        Kryo kryo = kryo();
        try (FSDataInputStream in = folder.child(file).open()) {
            while (true) {
                long offset = in.getPos();
                receipts.add(Receipt.of(readEntry(kryo, in), file, offset));
            }
        } catch (IOException endOrTornEntry) {
            return receipts;
        }
    }

    /** Returns the solved shares in the order of their receipts. */
    List<Solved> read(List<Receipt> receipts) throws IOException {
        Kryo kryo = kryo();
        Map<Receipt, Solved> solved = new HashMap<>();
        Map<String, List<Receipt>> byFile = receipts.stream()
                .sorted(Comparator.comparingLong(Receipt::offset))
                .collect(Collectors.groupingBy(Receipt::file));
        for (Map.Entry<String, List<Receipt>> file : byFile.entrySet()) {
            try (FSDataInputStream in = folder.child(file.getKey()).open()) {
                for (Receipt receipt : file.getValue()) {
                    in.seek(receipt.offset());
                    solved.put(receipt, readEntry(kryo, in));
                }
            }
        }
        return receipts.stream().map(solved::get).toList();
    }

    Writer writer() throws IOException {
        return new Writer(folder.child(UUID.randomUUID().toString()));
    }

    private static Solved readEntry(Kryo kryo, DataInputStream in) throws IOException {
        int length = in.readInt();
        long checksum = in.readLong();
        byte[] bytes = in.readNBytes(Math.max(0, length));
        if (length <= 0 || checksum(bytes, bytes.length) != checksum) {
            throw new IOException("an entry of the journal is damaged");
        }
        return kryo.readObject(new Input(bytes), Solved.class);
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return crc.getValue();
    }

    /** Not Spark's instance, whose settings may change between a broken run and the one that resumes it. */
    private static Kryo kryo() {
        Kryo kryo = new Kryo();
        kryo.setRegistrationRequired(true);
        KryoRecords.register(kryo, List.of(Solved.class));
        return kryo;
    }

    /** Appends to a new file. */
    static final class Writer implements Closeable {
        private final Kryo kryo = kryo();
        private final Output buffer = new Output(1 << 16, -1);
        private final String file;
        private final FSDataOutputStream out;
        private double unflushedSeconds;

        private Writer(Location file) throws IOException {
            this.file = file.name();
            this.out = file.create();
        }

        Receipt append(Solved solved) throws IOException {
            Receipt receipt = Receipt.of(solved, file, out.getPos());
            buffer.clear();
            kryo.writeObject(buffer, solved);
            out.writeInt(buffer.position());
            out.writeLong(checksum(buffer.getBuffer(), buffer.position()));
            out.write(buffer.getBuffer(), 0, buffer.position());
            unflushedSeconds += solved.seconds();
            if (unflushedSeconds > SECONDS_BETWEEN_FLUSHES) {
                out.flush();
                out.hflush();
                unflushedSeconds = 0;
            }
            return receipt;
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}
