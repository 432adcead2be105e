package org.volition.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volition.contracts.catalog.Catalog;
import org.volition.contracts.catalog.DeviceEntry;
import org.volition.contracts.catalog.Entries;
import org.volition.contracts.catalog.Offer;
import org.volition.contracts.topic.Topics;
import tools.jackson.databind.JsonNode;

class CatalogIT extends RunningPlatform {
  @Test
  void listsEveryKindWithItsSettingsAndItsNodes() {
    JsonNode catalog = client.get("/api/v1/catalog").json();

    for (String sort : List.of("sources", "formats", "families", "applications", "devices")) {
      assertThat(catalog.get(sort))
          .as(sort)
          .isNotEmpty()
          .allSatisfy(
              kind -> assertThat(kind.get("nodes")).as(kind.toString()).hasToString("[\"local\"]"));
    }
    assertThat(catalog.get("applications").findParents("max"))
        .anyMatch(
            setting ->
                setting.get("name").asString().equals("pace")
                    && setting.get("default").asInt() == 2
                    && setting.get("max").asInt() == 6);
    assertThat(catalog.get("problems")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          PUT  | headsets/a | 'source':'thinkgear:'                     | address is a serial port
          PUT  | headsets/a | 'source':'muse:not a mac'                 | such as 00:55:DA:B0:12:34
          PUT  | headsets/a | 'source':'cyton:/dev/ttyUSB0,baud=7'      | baud is a number from 300
          PUT  | headsets/a | 'source':'synthetic:rate=3'               | rate is a number from 100
          PUT  | headsets/a | 'source':'mindwave:/dev/ttyUSB0'          | choose from calibration, cognionics
          PUT  | devices/a  | 'kind':'toaster'                          | choose from home-assistant
          PUT  | devices/a  | 'kind':'sabertooth','address':'COM3,unit=1' | unit is a number from 128
          PUT  | devices/a  | 'kind':'lamp','address':'x'               | address is none
          POST | sessions   | 'source':'synthetic:','application':{'type':'pong'} | choose from calibration, gaze
          POST | sessions   | 'source':'synthetic:','application':{}    | 'type' is missing
          POST | sessions   | 'source':'synthetic:','application':{'type':'calibration','for':'switch','methods':['tea']} | alpha-cusum
          POST | sessions   | 'source':'synthetic:','application':{'type':'calibration','cues':[{'onset':0,'duration':9,'label':'wink'}]} | eyes-closed
          """)
  void refusesAtOnceWhatNoServiceCouldRun(
      String method, String path, String fields, String choices) {
    client.send(method, "/api/v1/" + path, "{" + fields + "}").assertRefused(400, choices);
  }

  @Test
  void refusesAnUnknownGestureAndAKindThatItsNodeLacks() throws IOException {
    var offers = platform.tables().of(Topics.CATALOG);
    var lamp = Catalog.current().named(DeviceEntry.class, "lamp");
    offers.put(
        "actuator/annex",
        new Offer(
            "actuator", "annex", Instant.EPOCH, Entries.of(List.of(lamp)), Map.of(), List.of()));
    try {
      client
          .send("PUT", "/api/v1/devices/a", "{'kind':'lcus','address':'COM3','node':'annex'}")
          .assertRefused(400, "on node annex has no kind of device 'lcus'; choose from lamp");
    } finally {
      offers.remove("actuator/annex");
    }
    client
        .post(
            profile,
            "'source':'synthetic:','application':{'type':'switch','gestures':{'press':'wink'}}")
        .assertRefused(400, "one of blink, brow-raise");
  }
}
