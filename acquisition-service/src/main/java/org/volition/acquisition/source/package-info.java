/**
 * What a source of samples is, and how its name is resolved. A new kind of source implements {@link
 * org.volition.acquisition.source.SourceKind}.
 */
@NullMarked
package org.volition.acquisition.source;

import org.jspecify.annotations.NullMarked;
