/**
 * What an application is, and the rules that turn its wishes into commands. A new one implements
 * {@link org.volition.decision.application.Application}.
 */
@NullMarked
package org.volition.decision.application;

import org.jspecify.annotations.NullMarked;
