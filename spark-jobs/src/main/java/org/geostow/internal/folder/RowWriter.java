package org.geostow.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import org.geostow.internal.store.Location;
import org.jspecify.annotations.Nullable;

/** Writes one file of a table. */
interface RowWriter extends Closeable {
    static RowWriter create(Location plan, Table table, int part, Format format) throws IOException {
        Location file = plan.child(table.part(part, format));
        return table.formatIn(format) == Format.CSV ? new CsvRows.Writer(file, table) : ParquetRows.writer(file, table);
    }

    /** Writes a row, with one cell for each column; null is an empty cell. */
    void write(@Nullable Object... cells) throws IOException;
}
