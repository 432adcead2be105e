package org.volition.api;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springdoc.core.customizers.PropertyCustomizer;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springdoc.core.properties.SwaggerUiOAuthProperties;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.core.utils.SpringDocUtils;
import org.springdoc.webflux.ui.SwaggerIndexPageTransformer;
import org.springdoc.webflux.ui.SwaggerIndexTransformer;
import org.springdoc.webflux.ui.SwaggerWelcomeCommon;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.web.reactive.resource.ResourceTransformerChain;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** Makes {@code /v3/api-docs} describe the JSON that the routes really speak. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
  @Bean
  OpenAPI openApi() {
    SpringDocUtils.getConfig()
        .replaceWithClass(JsonNode.class, Map.class)
        .replaceWithSchema(DataBuffer.class, new BinarySchema());
    return new OpenAPI()
        .info(new Info().title("Volition").version("1"))
        .components(
            new Components()
                .addSecuritySchemes(
                    "token", new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer")))
        .addSecurityItem(new SecurityRequirement().addList("token"));
  }

  @Bean
  @SuppressWarnings("unchecked") // the library's schema is a raw type
  PropertyCustomizer enumsAsTheyAreWritten() {
    return (schema, type) -> {
      if (schema != null && schema.getEnum() != null) {
        List<?> names = schema.getEnum();
        schema.setEnum(
            names.stream()
                .map(name -> name.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList());
      }
      return schema;
    };
  }

  @Bean
  SwaggerIndexTransformer legibleReference(
      SwaggerUiConfigProperties ui,
      SwaggerUiOAuthProperties oauth,
      SwaggerWelcomeCommon welcome,
      ObjectMapperProvider mappers) {
    return new SwaggerIndexPageTransformer(ui, oauth, welcome, mappers) {
      @Override
      public Mono<Resource> transform(
          ServerWebExchange exchange, Resource resource, ResourceTransformerChain chain) {
        return "index.css".equals(resource.getFilename())
            ? Mono.just(new ClassPathResource("static/styles/reference.css"))
            : super.transform(exchange, resource, chain);
      }
    };
  }
}
