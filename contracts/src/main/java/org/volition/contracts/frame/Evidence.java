package org.volition.contracts.frame;

/** How strongly a detector sees its gesture: it reports one when the value passes the threshold. */
public record Evidence(double value, double threshold) {}
