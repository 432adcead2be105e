/** JMH benchmarks. The unit of each is the time for one second of signal. */
@NullMarked
package org.volition.benchmarks;

import org.jspecify.annotations.NullMarked;
