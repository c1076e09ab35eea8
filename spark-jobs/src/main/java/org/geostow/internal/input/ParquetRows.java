package org.geostow.internal.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.geostow.internal.table.Cell;
import org.geostow.internal.table.Grid.Span;
import org.geostow.internal.table.InputException;
import org.geostow.internal.table.Row;
import org.jspecify.annotations.Nullable;

/** Turns the records of some row groups into cells. */
final class ParquetRows extends Spliterators.AbstractSpliterator<Row> {
    private final ParquetGrid grid;
    private final ParquetFileReader reader;
    private final MessageType schema;
    private final long endGroup;
    private int nextGroup;
    private long line;
    private long leftInGroup;
    private @Nullable RecordReader<Group> records;

    ParquetRows(ParquetGrid grid, ParquetFileReader reader, Span span) {
        super(Long.MAX_VALUE, ORDERED);
        this.grid = grid;
        this.reader = reader;
        this.schema = ParquetGrid.plainColumns(reader);
        this.endGroup = Math.min(span.to(), grid.groupRows().size());
        this.nextGroup = Math.toIntExact(span.from());
        this.line = span.firstLine();
        reader.setRequestedSchema(schema);
    }

    /** Returns the rows. Closing the stream closes the reader. */
    Stream<Row> stream() {
        return StreamSupport.stream(this, false).onClose(() -> {
            try {
                reader.close();
            } catch (IOException e) {
                throw InputException.unreadable(grid.name(), e);
            }
        });
    }

    @Override
    public boolean tryAdvance(Consumer<? super Row> action) {
        List<Cell> cells = new ArrayList<>();
        try {
            for (; leftInGroup == 0 && nextGroup < endGroup; nextGroup++) {
                leftInGroup = grid.groupRows().get(nextGroup);
                if (leftInGroup > 0) {
                    PageReadStore pages = reader.readRowGroup(nextGroup);
                    records = new ColumnIOFactory()
                            .getColumnIO(schema)
                            .getRecordReader(pages, new GroupRecordConverter(schema));
                }
            }
            if (leftInGroup == 0 || records == null) {
                return false;
            }
            leftInGroup--;
            Group record = records.read();
            for (int column = 0; column < schema.getFieldCount(); column++) {
                cells.add(record.getFieldRepetitionCount(column) == 0 ? Cell.EMPTY : cell(record, column));
            }
        } catch (IOException | RuntimeException e) {
            throw InputException.unreadable(grid.name(), e);
        }
        grid.partition().values().forEach(value -> cells.add(Cell.of(value)));
        action.accept(new Row(line++, cells));
        return true;
    }

    private Cell cell(Group record, int column) {
        PrimitiveType type = schema.getType(column).asPrimitiveType();
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        int scale = meaning instanceof DecimalLogicalTypeAnnotation decimal ? decimal.getScale() : 0;
        return switch (type.getPrimitiveTypeName()) {
            case INT32 ->
                meaning instanceof DateLogicalTypeAnnotation
                        ? Cell.of(LocalDate.ofEpochDay(record.getInteger(column, 0))
                                .toString())
                        : Cell.of(BigDecimal.valueOf(record.getInteger(column, 0), scale));
            case INT64 -> Cell.of(BigDecimal.valueOf(record.getLong(column, 0), scale));
            case FLOAT, DOUBLE -> floating(record.getValueToString(column, 0));
            case BINARY, FIXED_LEN_BYTE_ARRAY ->
                meaning instanceof DecimalLogicalTypeAnnotation
                        ? Cell.of(new BigDecimal(
                                new BigInteger(record.getBinary(column, 0).getBytes()), scale))
                        : Cell.of(record.getString(column, 0));
            case BOOLEAN, INT96 -> Cell.of(record.getValueToString(column, 0));
        };
    }

    private static Cell floating(String text) {
        return Double.isFinite(Double.parseDouble(text)) ? Cell.ofFloating(new BigDecimal(text)) : Cell.of(text);
    }
}
