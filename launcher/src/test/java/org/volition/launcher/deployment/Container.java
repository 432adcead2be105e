package org.volition.launcher.deployment;

import java.util.Map;

/** What the compose file or the chart gives a service. */
record Container(String service, Map<String, String> environment, String memory) {}
