/**
 * The headsets on Bluetooth Low Energy, through BlueZ: Muse, OpenBCI's Ganglion, and ThinkGear over
 * Nordic's UART.
 */
@NullMarked
package org.volition.acquisition.ble;

import org.jspecify.annotations.NullMarked;
