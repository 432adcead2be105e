/** What a lab keeps: its people, their access, and their files. */
@NullMarked
package org.volition.contracts.lab;

import org.jspecify.annotations.NullMarked;
