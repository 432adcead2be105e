package org.volition.api.access;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Who is let in, from the properties under {@code volition.access}.
 *
 * @param origins of pages elsewhere that may use the API
 * @param requestsPerSecond of each user, who may send ten seconds' worth at once
 * @param oidcIssuer whose bearer tokens are accepted
 * @param oidcAudience that those must name
 */
@ConfigurationProperties("volition.access")
record AccessSettings(
    @DefaultValue List<String> origins,
    @DefaultValue("100") int requestsPerSecond,
    @DefaultValue("") String oidcIssuer,
    @DefaultValue("volition") String oidcAudience) {}
