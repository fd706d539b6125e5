/**
 * HTTP message converters for Spring MVC and {@code RestClient}, and codecs for WebFlux and {@code
 * WebClient}. With Spring Boot, the property {@code counterpart.enabled=true} installs them.
 *
 * <p>A null argument is a {@link NullPointerException} that names the parameter, unless the
 * parameter is marked {@code @Nullable}.
 */
package dev.counterpart.spring;
