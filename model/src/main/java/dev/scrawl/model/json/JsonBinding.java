package dev.scrawl.model.json;

import dev.scrawl.model.error.Problem;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns parsed JSON into typed values. A record's keys are its components in snake_case; one may be absent if it has a
 * {@link Default}, is {@code @Nullable} or is a {@code boolean}. A mismatch is a {@link Problem} that names the key.
 */
public final class JsonBinding {
    private JsonBinding() {}

    @SuppressWarnings("unchecked") // Class.cast cannot box, and bindType returns the wrapper for a primitive.
    public static <T> T bind(Class<T> type, Object json) {
        return (T) bindType(type, json);
    }

    public static <T> List<T> bindList(Class<T> type, Object json) {
        return bindItems(json, item -> bind(type, item));
    }

    private static <T> List<T> bindItems(Object json, Function<Object, T> binder) {
        List<T> bound = new ArrayList<>();
        for (Object item : array(json)) {
            try {
                bound.add(binder.apply(item));
            } catch (Problem e) {
                throw JsonProblem.inItem(bound.size(), e);
            }
        }
        return List.copyOf(bound);
    }

    public static Map<String, Object> object(Object json) {
        if (!(json instanceof Map<?, ?> members)) {
            throw mismatch("an object", json);
        }
        Map<String, Object> typed = new LinkedHashMap<>();
        members.forEach((name, value) -> typed.put(name.toString(), value));
        return typed;
    }

    public static List<Object> array(Object json) {
        if (!(json instanceof List<?> items)) {
            throw mismatch("a list", json);
        }
        return List.copyOf(items);
    }

    /** The JSON key of a record component. */
    public static String key(RecordComponent component) {
        StringBuilder key = new StringBuilder();
        component
                .getName()
                .chars()
                .forEach(c -> key.append(Character.isUpperCase(c) ? "_" : "").append((char) Character.toLowerCase(c)));
        return key.toString();
    }

    private static Object bindType(Type type, Object json) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType().equals(List.class)) {
                return bindItems(json, item -> bindType(arguments[0], item));
            }
            Map<String, Object> members = object(json);
            members.replaceAll((name, value) -> bindMember(name, arguments[1], value));
            return Collections.unmodifiableMap(members);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isInstance(json)) {
            return json;
        }
        if (plain.isRecord()) {
            return bindRecord(plain, object(json));
        }
        return plain.isEnum() ? bindEnum(plain, json) : bindScalar(plain, json);
    }

    private static Object bindScalar(Class<?> type, Object json) {
        if (type == boolean.class || type == Boolean.class) {
            if (json instanceof Boolean) {
                return json;
            }
            throw mismatch("true or false", json);
        }
        if (type == String.class) {
            throw mismatch("a string", json);
        }
        if (!(json instanceof Number number)) {
            throw mismatch("a number", json);
        }
        if (type == double.class || type == Double.class) {
            return number.doubleValue();
        }
        if (number.doubleValue() == Math.rint(number.doubleValue())) {
            if (type == long.class || type == Long.class) {
                return number.longValue();
            }
            if (number.longValue() == number.intValue()) {
                return number.intValue();
            }
        }
        throw mismatch("a whole number", json);
    }

    private static Object bindEnum(Class<?> type, Object json) {
        List<String> names = Arrays.stream(type.getEnumConstants())
                .map(choice -> ((Enum<?>) choice).name().toLowerCase(Locale.ROOT))
                .toList();
        if (json instanceof String name && names.contains(name)) {
            return type.getEnumConstants()[names.indexOf(name)];
        }
        throw mismatch("one of " + String.join(", ", names), json);
    }

    private static Object bindRecord(Class<?> type, Map<String, Object> members) {
        RecordShape shape = RecordShape.of(type);
        List<RecordComponent> components = shape.components();
        List<String> keys = shape.keys();
        for (String name : members.keySet()) {
            if (!keys.contains(name)) {
                String message =
                        "\"" + name + "\" is not known" + (keys.isEmpty() ? "" : "; use " + String.join(", ", keys));
                throw JsonProblem.within(name, message, new Problem(message));
            }
        }
        @Nullable Object[] values = new Object[components.size()];
        for (int i = 0; i < components.size(); i++) {
            Object json = members.getOrDefault(keys.get(i), Json.Null.NULL);
            values[i] = json.equals(Json.Null.NULL)
                    ? absent(components.get(i))
                    : bindMember(keys.get(i), components.get(i).getGenericType(), json);
        }
        return shape.create(values);
    }

    private static @Nullable Object absent(RecordComponent component) {
        if (component.isAnnotationPresent(Default.class) || component.getType() == boolean.class) {
            return bindType(component.getGenericType(), defaultJson(component));
        }
        if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
            return null;
        }
        throw new Problem("\"" + key(component) + "\" is missing");
    }

    /** The value of an absent component that has a {@link Default} or is a {@code boolean}. */
    static Object defaultJson(RecordComponent component) {
        Default fallback = component.getAnnotation(Default.class);
        if (fallback == null) {
            return false;
        }
        Class<?> type = component.getType();
        boolean bare =
                (type == String.class || type.isEnum()) && !fallback.value().startsWith("\"");
        return bare ? fallback.value() : Json.parse(fallback.value());
    }

    private static Object bindMember(String name, Type type, Object json) {
        try {
            return bindType(type, json);
        } catch (Problem e) {
            throw JsonProblem.inMember(name, e);
        }
    }

    static @Nullable Object valueOf(RecordComponent component, Record record) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Problem mismatch(String expected, Object json) {
        return new Problem("expected " + expected + ", not " + Json.write(json));
    }
}
