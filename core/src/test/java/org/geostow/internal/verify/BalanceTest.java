package org.geostow.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geostow.internal.verify.Fixtures.at;
import static org.geostow.internal.verify.Fixtures.container;
import static org.geostow.internal.verify.Fixtures.item;
import static org.geostow.internal.verify.Fixtures.number;

import java.util.List;
import org.geostow.load.Axles;
import org.geostow.load.Item;
import org.geostow.load.Load;
import org.geostow.load.Placement;
import org.junit.jupiter.api.Test;

class BalanceTest {
    private static final Axles AXLES = new Axles(number("0"), number("80"), null, null);

    @Test
    void theCentreLiesTowardTheHeavierBox() {
        Item heavy = item("heavy", 10, 20, 10).weight(number("30")).build();
        Item light = item("light", 10, 20, 10).weight(number("10")).build();
        Balance balance = balance(at(heavy, 0, 0, 0), at(light, 60, 0, 0));
        assertThat(balance.weight()).isEqualByComparingTo("40");
        assertThat(balance.volumeFill()).isEqualTo(0.2);
        assertThat(balance.centre(0)).isEqualByComparingTo("20");
        assertThat(balance.offset(0)).isEqualTo(-0.3);
        assertThat(balance.offset(1)).isZero();
        assertThat(balance.isOffCentre()).isTrue();
        assertThat(balance.onFront(AXLES)).isEqualByComparingTo("30");
        assertThat(balance.onRear(AXLES)).isEqualByComparingTo("10");
    }

    @Test
    void weightlessCargoIsCentredOnItsVolumeAndNeverFlagged() {
        Balance balance = balance(at(item("air", 5, 20, 10).build(), 0, 0, 0));
        assertThat(balance.centre(0)).isEqualByComparingTo("2.5");
        assertThat(balance.isOffCentre()).isFalse();
        assertThat(balance.onFront(AXLES)).isZero();
    }

    private static Balance balance(Placement... boxes) {
        return Balance.of(new Load(container(100, 20, 10).build(), List.of(boxes), 1));
    }
}
