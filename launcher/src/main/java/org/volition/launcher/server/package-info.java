/**
 * The commands that start the services in this JVM, and the Kafka broker that they embed.
 * Everything listens on loopback only.
 */
@NullMarked
package org.volition.launcher.server;

import org.jspecify.annotations.NullMarked;
