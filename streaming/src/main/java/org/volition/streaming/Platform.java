package org.volition.streaming;

import io.micrometer.core.instrument.MeterRegistry;

/** All that a service needs of the platform. The services of one process share it. */
public record Platform(
    Sender sender,
    Receiver receiver,
    Tables tables,
    Sessions sessions,
    Profiles profiles,
    Faults faults,
    MeterRegistry meters) {}
