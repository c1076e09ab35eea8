package org.geostow.internal.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geostow.internal.spark.StageTime;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class StudyTest {
    /** Has 64 s of work for each 1,000 boxes, in shares of 1 s, and 1 s on the driver. */
    private static Measurement run(int cores, int thousands) {
        double solve = 64.0 * thousands / cores;
        StageTime stage = new StageTime("solve", solve, Collections.nCopies(8 * thousands, 8.0), 500, 0);
        return new Measurement(
                cores, 1000L * thousands, solve + 1, List.of(stage), Collections.nCopies(64 * thousands, 1.0));
    }

    private final List<Study> studies = List.of(
            Study.of(Study.Kind.STRONG, List.of(run(1, 1), run(2, 1))),
            Study.of(Study.Kind.WEAK, List.of(run(1, 1), run(2, 2))));

    @Test
    void theProjectionLevelsOffAtTheLongestShareAndTheDriversTime() {
        assertThat(Study.csv(studies).lines())
                .startsWith(
                        "study,source,cores,boxes,seconds,solve_seconds,other_seconds,boxes_per_second,speed_up,"
                                + "efficiency,task_skew,shuffle_bytes",
                        "strong,measured,1,1000,65.000,64.000,1.000,15,1.000,1.000,1.000,500",
                        "strong,measured,2,1000,33.000,32.000,1.000,30,1.970,0.985,1.000,500",
                        "strong,projected,8,1000,9.000,8.000,1.000,111,7.222,0.903,,")
                .contains("strong,projected,1024,1000,2.000,1.000,1.000,500,32.500,0.032,,")
                .endsWith("weak,projected,1024,1024000,65.000,64.000,1.000,15754,1024.000,1.000,,");
    }

    @Test
    void theChartIsWellFormedAndMarksTheProjection() throws Exception {
        Document chart = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Chart.svg(studies))));

        assertThat(chart.getDocumentElement().getTextContent())
                .contains("Strong scaling", "Weak scaling", "Projection, not measured", "32.5");
    }
}
