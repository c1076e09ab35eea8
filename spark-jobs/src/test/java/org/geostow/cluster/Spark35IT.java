package org.geostow.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geostow.internal.folder.PlanFiles.rows;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.geostow.internal.folder.Table;
import org.geostow.packaged.Child;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the same jar on the oldest supported Spark, which has another Scala, Hadoop and Parquet. */
class Spark35IT {
    private static final Path HOME = Child.TARGET.resolve("spark-3.5");

    @TempDir
    static Path dir;

    @BeforeAll
    static void fetchSpark() throws Exception {
        Path pom = Child.ROOT.resolve("spark-jobs/src/test/spark-3.5/pom.xml");
        Child.start(dir, "mvn", "-B", "-q", "-f", pom, "-DoutputDirectory=" + HOME.resolve("jars"))
                .exits(0);
    }

    private static String submit(Path home, Object... arguments) throws Exception {
        return Child.submit(dir, home, "local", List.of(), arguments).exits(0);
    }

    @Test
    void plansAndVerifiesTheSampleAsTheNewestSparkDoes() throws Exception {
        List<String> sample = Child.tablesIn(Child.ROOT.resolve("data/sample"));

        submit(HOME, "plan", sample, "--effort=greedy", "--format=parquet", "--out=old");
        submit(Child.TARGET, "plan", sample, "--effort=greedy", "--out=new");

        assertThat(rows(dir.resolve("old"))).isNotEmpty().isEqualTo(rows(dir.resolve("new")));
        assertThat(submit(HOME, "verify", "old", "--master=local[2]")).contains("is valid");
    }

    @Test
    void readsAWorkbook() throws Exception {
        try (OutputStream out = Files.newOutputStream(dir.resolve("list.xlsx"));
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("list");
            List<String> header = List.of("item", "quantity", "length_mm", "width_mm", "height_mm");
            for (int column = 0; column < header.size(); column++) {
                sheet.value(0, column, header.get(column));
                sheet.value(1, column, 100);
            }
        }

        submit(HOME, "plan", "--orders=list.xlsx", "--effort=greedy", "--out=from-workbook");

        assertThat(rows(dir.resolve("from-workbook"), Table.PLACEMENTS)).hasSize(100);
    }
}
