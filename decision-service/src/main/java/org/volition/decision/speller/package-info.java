/**
 * The speller, in which parts light up in turn and one gesture chooses among them, with its layouts
 * and its language model.
 */
@NullMarked
package org.volition.decision.speller;

import org.jspecify.annotations.NullMarked;
