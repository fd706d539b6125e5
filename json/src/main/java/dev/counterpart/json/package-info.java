/**
 * Serializers that read and write JSON as .NET's do. Start at {@link
 * dev.counterpart.json.Serializer}.
 */
package dev.counterpart.json;
