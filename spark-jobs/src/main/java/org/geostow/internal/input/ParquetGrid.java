package org.geostow.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.geostow.internal.table.Cell;
import org.geostow.internal.table.Grid;
import org.geostow.internal.table.InputException;
import org.geostow.internal.table.Row;
import org.geostow.internal.table.Runner;

/**
 * A Parquet file, with its column names as row 0. Its spans are ranges of row groups. It is read without Spark SQL, so
 * that a small file needs no job and its cells go the same way as those of CSV.
 *
 * @param names the file's own columns that hold one plain value
 * @param partition the columns that its folders give, as in {@code group=G1/}
 * @param groupRows the number of rows in each row group
 */
record ParquetGrid(HadoopFile file, List<String> names, Map<String, String> partition, List<Long> groupRows)
        implements Grid {

    static ParquetGrid of(HadoopFile file) throws IOException {
        try (ParquetFileReader reader = open(file)) {
            List<String> names =
                    plainColumns(reader).getFields().stream().map(Type::getName).toList();
            Map<String, String> partition = new LinkedHashMap<>();
            for (Path folder = new Path(file.uri()).getParent();
                    folder.getName().contains("=");
                    folder = folder.getParent()) {
                String[] pair = folder.getName().replace("+", "%2B").split("=", 2);
                String value = pair[1].equals("__HIVE_DEFAULT_PARTITION__") ? "" : URLDecoder.decode(pair[1], UTF_8);
                partition.putIfAbsent(URLDecoder.decode(pair[0], UTF_8), value);
            }
            names.forEach(partition::remove);
            return new ParquetGrid(
                    file,
                    names,
                    partition,
                    reader.getRowGroups().stream()
                            .map(BlockMetaData::getRowCount)
                            .toList());
        }
    }

    private static ParquetFileReader open(HadoopFile file) throws IOException {
        return ParquetFileReader.open(
                HadoopInputFile.fromPath(new Path(file.uri()), file.settings().configuration()),
                HadoopReadOptions.builder(file.settings().configuration()).build());
    }

    static MessageType plainColumns(ParquetFileReader reader) {
        MessageType all = reader.getFileMetaData().getSchema();
        return new MessageType(
                all.getName(),
                all.getFields().stream()
                        .filter(type -> type.isPrimitive() && !type.isRepetition(Type.Repetition.REPEATED))
                        .toList());
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public String format() {
        return "Parquet";
    }

    @Override
    public List<Span> spans(Runner runner) {
        List<Span> spans = new ArrayList<>();
        long line = 1;
        for (int group = 0; group < groupRows.size(); group++) {
            spans.add(new Span(group, group + 1L, line));
            line += groupRows.get(group);
        }
        return spans.isEmpty() ? List.of(Span.ALL) : spans;
    }

    @Override
    public Stream<Row> rows(Span span) {
        List<Cell> header = Stream.concat(names.stream(), partition.keySet().stream())
                .map(Cell::of)
                .toList();
        try {
            ParquetRows rows = new ParquetRows(this, open(file), span);
            return Stream.concat(span.from() == 0 ? Stream.of(new Row(0, header)) : Stream.empty(), rows.stream());
        } catch (IOException | RuntimeException e) {
            throw InputException.unreadable(name(), e);
        }
    }
}
