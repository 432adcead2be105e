/** What every route shares: paging, refusals and downloads. */
@NullMarked
package org.volition.api.web;

import org.jspecify.annotations.NullMarked;
