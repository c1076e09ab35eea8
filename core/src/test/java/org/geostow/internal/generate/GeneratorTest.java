package org.geostow.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    @Test
    void everyGroupHasBoxesAndTheyAddUpToTheTotal() throws IOException {
        Random random = new Random(1);
        for (int seed = 0; seed < 200; seed++) {
            int groups = 1 + random.nextInt(30);
            long boxes = (long) groups + random.nextInt(seed % 2 == 0 ? 5 : 100_000);
            Map<String, Long> sizes = totals(new Generator(boxes, 1 + random.nextInt(80), groups, seed, seed % 4), 0);
            assertThat(sizes.values()).hasSize(groups).allMatch(size -> size > 0);
            assertThat(sizes.values().stream().mapToLong(size -> size).sum()).isEqualTo(boxes);
        }
    }

    @Test
    void groupsAreEvenUnlessSkewed() throws IOException {
        assertThat(totals(new Generator(1000, 59, 4, 1, 0), 0).values()).containsOnly(250L);
        assertThat(totals(new Generator(1103, 59, 3, 1, 1), 0).values()).containsExactly(601L, 301L, 201L);
    }

    @Test
    void theSeedDecidesTheBook() throws IOException {
        Generator book = new Generator(500, 20, 5, 7, 0);
        Generator other = new Generator(500, 20, 5, 8, 0);
        assertThat(orders(book)).isEqualTo(orders(book)).isNotEqualTo(orders(other));
        assertThat(items(book)).isEqualTo(items(book)).isNotEqualTo(items(other));
    }

    @Test
    void aSingleGroupOrdersEveryItem() throws IOException {
        Generator book = new Generator(100, 59, 1, 3, 0);
        assertThat(totals(book, 1).keySet())
                .hasSize(59)
                .containsExactlyElementsOf(
                        items(book).stream().map(row -> row.split(",", -1)[0]).toList());
    }

    @Test
    void aHugeQuantityIsSpreadOverLinesThatCanBeRead() throws IOException {
        assertThat(orders(new Generator(250_000_000, 1, 1, 1, 0)))
                .containsExactly("G1,B1,100000000,40HC", "G1,B1,100000000,40HC", "G1,B1,50000000,40HC");
    }

    @Test
    void moreGroupsThanBoxesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Generator(3, 1, 4, 1, 0))
                .withMessageStartingWith("--boxes must be from 4");
    }

    private static Map<String, Long> totals(Generator book, int column) throws IOException {
        Map<String, Long> totals = new TreeMap<>();
        for (String row : orders(book)) {
            String[] cells = row.split(",", -1);
            totals.merge(cells[column], Long.parseLong(cells[2]), Long::sum);
        }
        return totals;
    }

    private static List<String> orders(Generator book) throws IOException {
        StringWriter out = new StringWriter();
        book.writeOrders(out);
        return out.toString().lines().skip(1).toList();
    }

    private static List<String> items(Generator book) throws IOException {
        StringWriter out = new StringWriter();
        book.writeItems(out);
        return out.toString().lines().skip(1).toList();
    }
}
