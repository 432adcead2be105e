/**
 * A synthetic person, whose EEG is made from a seed. It is for demos and tests, and no figure from
 * it says how real people will do.
 */
@NullMarked
package org.volition.simulator.person;

import org.jspecify.annotations.NullMarked;
