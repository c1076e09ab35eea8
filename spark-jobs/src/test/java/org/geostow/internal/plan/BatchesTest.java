package org.geostow.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class BatchesTest {
    @Test
    void aGiantGoesFirstAndAloneAndTinyGroupsAreBatched() {
        List<Batches.Estimate> shares = new ArrayList<>();
        for (int i = 0; i < 50_000; i++) {
            shares.add(new Batches.Estimate(Share.Id.whole("tiny" + i), 0.001));
        }
        shares.add(new Batches.Estimate(Share.Id.whole("giant"), 50));

        Batches batches = Batches.of(shares, 2);

        assertThat(batches.tasks()).hasSize(50_001).containsEntry(Share.Id.whole("giant"), 0);
        assertThat(Collections.frequency(batches.tasks().values(), 0)).isEqualTo(1);
        assertThat(batches.count()).isBetween(20, 30);
    }
}
