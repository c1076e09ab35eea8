package org.geostow.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geostow.internal.cli.Main;
import org.geostow.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;

class SolveCommandTest {
    private static final Path MODELS = Path.of(System.getProperty("geostow.root"), "data", "models");
    private static final String TWO_BARS = """
            {"k": 2,
             "shapes": [{"id": 7, "boxes": [{"offset": [0, 0], "size": [2, 1]}]}],
             "objects": [{"id": 1, "shapes": [7], "origin": [[0, 9], 0]},
                         {"id": 2, "shapes": [7], "origin": [[0, 9], 0]}],
             "constraints": [{"type": "non_overlapping"}, {"type": "included", "origin": [0, 0], "size": [5, 1]}]}
            """;

    @TempDir
    private Path folder;

    private static Run run(Object... arguments) {
        return Run.withoutSpark(
                Stream.concat(Stream.of("solve"), Stream.of(arguments)).toArray());
    }

    private static JsonNode solve(Object... arguments) throws IOException {
        return new ObjectMapper().readTree(run(arguments).exits(0).out());
    }

    private Path twoBars(String from, String to) throws IOException {
        int at = TWO_BARS.indexOf(from);
        return Files.writeString(
                folder.resolve("a model.json"),
                TWO_BARS.substring(0, at) + to + TWO_BARS.substring(at + from.length()));
    }

    @Test
    void countsEveryAssignmentOfIdenticalObjects() throws IOException {
        JsonNode result = solve(twoBars("", ""), "--mode", "count");
        assertThat(result.get("status").asText()).isEqualTo("solved");
        assertThat(result.get("solutions").asInt()).isEqualTo(6);
        assertThat(result.fieldNames()).toIterable().contains("backtracks", "seconds", "objects");
        assertThat(solve(MODELS.resolve("cube.json"), "--mode", "count")
                        .get("solutions")
                        .asInt())
                .isEqualTo(8 * 720 * 6);
    }

    @Test
    void greedyModeFollowsTheChosenOrder() throws IOException {
        assertThat(solve(twoBars("", "").toUri().toString().replace("%20", " "), "--mode=greedy", "--order=0:desc")
                        .get("objects"))
                .hasToString("[{\"id\":1,\"shape\":7,\"origin\":[3,0]},{\"id\":2,\"shape\":7,\"origin\":[1,0]}]");
    }

    @Test
    void propagationPrintsDomainsInTheFormOfTheInput() throws IOException {
        assertThat(solve(MODELS.resolve("sweep.json"), "--mode", "propagate").at("/objects/4"))
                .hasToString("{\"id\":5,\"shapes\":[5],\"origin\":[[3,8],[1,6,8,8]]}");
    }

    @Test
    void minimisesTheCostThatTheFileNames() throws IOException {
        assertThat(solve(MODELS.resolve("squares.json"), "--mode", "minimize")
                        .get("cost")
                        .asInt())
                .isEqualTo(15 * 27);
        JsonNode workshop = solve(MODELS.resolve("workshop.json"), "--mode", "minimize");
        assertThat(workshop.at("/objects/4/origin/0").asInt()).isEqualTo(7);
    }

    @Test
    void noRoomIsInfeasibleAndALimitIsUnknown() throws IOException {
        assertThat(solve(twoBars("[5, 1]", "[3, 1]")).get("status").asText()).isEqualTo("infeasible");
        assertThat(solve(MODELS.resolve("cube.json"), "--node-limit=2", "--strategy=interval_splitting")
                        .get("status")
                        .asText())
                .isEqualTo("unknown");
    }

    @Test
    void anyTwoTimeDomainsGiveTheThird() throws IOException {
        JsonNode object = solve(twoBars("\"id\": 1,", "\"id\": 1, \"duration\": 3, \"end\": 10,"))
                .at("/objects/0");
        assertThat(object.get("start").asInt()).isEqualTo(7);
    }

    @Test
    void rulesComeFromTheModelOrAFileBesideIt() throws IOException {
        Files.writeString(folder.resolve("left.rules"), "forall(O, objects(all), O^x(1) #=< 2).");
        Path model =
                twoBars("{", "{\"rules_file\": \"left.rules\", \"rules\": \"forall(O, objects([1]), O^x(1) #= 0).\",");
        assertThat(solve(model, "--mode", "count").get("solutions").asInt()).isEqualTo(1);
        Run broken = run(twoBars("{", "{\"rules\": \"forall(O, objects(all), O^x(1) #= ).\","));
        broken.isRefused("$.rules");
        assertThat(broken.err().lines().map(String::strip)).anyMatch(line -> line.endsWith("^"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "k": 2,           |                                         | $.k: this field is missing
            "k": 2            | "k": 2, "k": 3                          | Duplicate field
            "k": 2            | "k": 1e99999999999                      | $.k:
            [2, 1]            | [2, 0]                                  | $.shapes[0].boxes[0].size[1]: expected a whole
            [2, 1]            | [2.5, 1]                                | $.shapes[0].boxes[0].size[0]:
            [2, 1]            | [2]                                     | $.shapes[0].boxes[0].size: expected 2 numbers
            [2, 1]            | [2, 1,]                                 | $.shapes[0].boxes[0].size[2]: not valid JSON at line 2
            "id": 2           | "id": 1                                 | $.objects[1].id: another object has the id 1
            [7]               | [8]                                     | $.objects[0].shapes[0]: no shape has the id 8
            [7]               | []                                      | $.objects[0].shapes: an object needs
            [0, 9]            | [9, 0]                                  | $.objects[0].origin[0]: the range 9..0 is empty
            [0, 9]            | [0, 9, 11]                              | $.objects[0].origin[0]: a domain needs
            [0, 9]            | [0, 3000000000]                         | $.objects[0].origin[0][1]:
            [[0, 9], 0]       | [[0, 9]]                                | $.objects[0].origin: expected 2 domains
            "id": 1           | "id": 1, "start": 0                     | $.objects[0]: give at least two
            "id": 1           | "id": 1, "start": 0, "duration": -1     | $.objects[0].duration:
            "id": 1           | "id": 1, "attributes": {"a": []}        | $.objects[0].attributes.a:
            non_overlapping   | overlapping                             | $.constraints[0].type: unknown type
            "non_overlapping" | "lex_chain", "objects": [1, 3]          | $.constraints[0].objects[1]: no object has the id 3
            "non_overlapping" | "lex_chain", "objects": [1, 1]          | $.constraints[0].objects: object 1 is listed twice
            "non_overlapping" | "lex_chain", "dimensions": [2]          | $.constraints[0].dimensions[0]:
            "non_overlapping" | "lex_chain", "dimension": [0]           | $.constraints[0].dimension: unknown field
            "non_overlapping" | "distance", "min": 3, "max": 2          | $.constraints[0]: a distance needs
            "k": 2            | "k": 2, "rules_file": "gone.rules"      | $.rules_file: cannot read gone.rules: no such file
            "k": 2            | "k": 2, "minimize": {"terms": [{}]}     | $.minimize.terms[0].object:
            """)
    void aMalformedModelIsRefusedWithThePathOfTheFault(String from, String to, String message) throws IOException {
        run(twoBars(from, to == null ? "" : to)).isRefused(message);
    }

    @Test
    void aBadFileOrOptionIsRefused() throws IOException {
        run(folder.resolve("gone.json")).isRefused("no such file");
        run(Files.writeString(folder.resolve("empty.json"), "")).isRefused("a model is a JSON object");
        run(Files.writeString(folder.resolve("cut.json"), TWO_BARS.substring(0, 40)))
                .isRefused("not valid JSON");
        run(twoBars("", ""), "--time-limit=-1").isRefused("--time-limit");
        run(twoBars("", ""), "--order=2").isRefused("a dimension from 0 to 1");
        run(twoBars("", ""), "--svg", folder).isRefused("it is a folder");
    }

    @Test
    void drawsAPanelForEachLayerAndEachStretchOfTime() throws Exception {
        assertThat(drawnTexts("cube.json")).contains("z 0 to 1", "z 1 to 2", "z 2 to 3", "1", "9");
        assertThat(drawnTexts("in-time.json")).contains("time 2 to 10", "time 10 to 14", "time 14 to 22");
        assertThat(drawnTexts("workshop.json")).containsExactly("", "1", "2", "3", "4", "5");
    }

    private List<String> drawnTexts(String model) throws Exception {
        Path svg = folder.resolve("new folder").resolve("drawing.svg");
        solve(MODELS.resolve(model), "--svg", svg);
        NodeList texts = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    @Test
    void startsNeitherSparkNorScala() throws Exception {
        Path log = folder.resolve("classes.txt");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        MODELS.resolve("cube.json").toString())
                .redirectOutput(log.toFile())
                .start();
        assertThat(java.waitFor()).isZero();
        assertThat(Files.readAllLines(log))
                .anyMatch(line -> line.contains("\"solved\""))
                .filteredOn(line -> line.contains("] org.apache.spark.Spark") || line.contains("] scala."))
                .isEmpty();
    }
}
