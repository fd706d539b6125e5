/** HTTP message converters for Spring MVC and {@code RestClient}. */
package dev.counterpart.spring;
