package org.geostow.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.apache.spark.SparkConf;
import org.geostow.internal.table.InputException;
import org.junit.jupiter.api.Test;

class SparkStarterTest {
    @Test
    void localModeListensOnLoopbackOnlyAndRequiresRegistration() {
        SparkConf conf = SparkStarter.configure(Map.of());

        assertThat(conf.get("spark.master")).isEqualTo("local[*]");
        assertThat(conf.get("spark.driver.bindAddress")).isEqualTo("127.0.0.1");
        assertThat(conf.get("spark.ui.enabled")).isEqualTo("false");
        assertThat(conf.get("spark.kryo.registrationRequired")).isEqualTo("true");
    }

    @Test
    void aMistypedMasterIsAWrongCall() {
        assertThatThrownBy(() -> SparkStarter.configure(Map.of("spark.master", "local[0]")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--master must be");
    }
}
