/**
 * The robot, which scans five directions and drives to the one in which the person did their mental
 * task.
 */
@NullMarked
package org.volition.decision.robot;

import org.jspecify.annotations.NullMarked;
