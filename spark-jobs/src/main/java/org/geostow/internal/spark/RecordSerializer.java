package org.geostow.internal.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a record's components and reads them back through its constructor. Lists, sets and maps go by their declared
 * type, so the JDK's many classes for them need no registration.
 */
final class RecordSerializer extends Serializer<Object> {
    private final Constructor<?> constructor;
    private final Method[] accessors;
    private final Type[] types;

    RecordSerializer(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        accessors = Arrays.stream(components).map(RecordComponent::getAccessor).toArray(Method[]::new);
        types = Arrays.stream(components).map(RecordComponent::getGenericType).toArray(Type[]::new);
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new KryoException(e);
        }
        constructor.setAccessible(true);
        Method.setAccessible(accessors, true);
    }

    @Override
    public void write(Kryo kryo, Output out, Object record) {
        try {
            for (int i = 0; i < accessors.length; i++) {
                writeValue(kryo, out, types[i], accessors[i].invoke(record));
            }
        } catch (ReflectiveOperationException e) {
            throw new KryoException(e);
        }
    }

    @Override
    public Object read(Kryo kryo, Input in, Class<Object> type) {
        @Nullable Object[] values = new Object[types.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = readValue(kryo, in, types[i]);
        }
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new KryoException(e);
        }
    }

    private static void writeValue(Kryo kryo, Output out, Type type, Object value) {
        if (type == String.class) {
            out.writeString((String) value);
        } else if (is(type, List.class) || is(type, Set.class)) {
            Collection<?> elements = (Collection<?>) value;
            out.writeVarInt(elements.size(), true);
            Type elementType = argument(type, 0);
            elements.forEach(element -> writeValue(kryo, out, elementType, element));
        } else if (is(type, Map.class)) {
            Map<?, ?> map = (Map<?, ?>) value;
            out.writeVarInt(map.size(), true);
            map.forEach((key, mapped) -> {
                writeValue(kryo, out, argument(type, 0), key);
                writeValue(kryo, out, argument(type, 1), mapped);
            });
        } else {
            kryo.writeClassAndObject(out, value);
        }
    }

    private static Object readValue(Kryo kryo, Input in, Type type) {
        if (type == String.class) {
            return in.readString();
        }
        if (is(type, List.class) || is(type, Set.class)) {
            Collection<Object> elements = is(type, List.class) ? new ArrayList<>() : new LinkedHashSet<>();
            Type elementType = argument(type, 0);
            for (int left = in.readVarInt(true); left > 0; left--) {
                elements.add(readValue(kryo, in, elementType));
            }
            return elements;
        }
        if (is(type, Map.class)) {
            Map<Object, Object> map = new LinkedHashMap<>();
            for (int left = in.readVarInt(true); left > 0; left--) {
                map.put(readValue(kryo, in, argument(type, 0)), readValue(kryo, in, argument(type, 1)));
            }
            return map;
        }
        return kryo.readClassAndObject(in);
    }

    private static boolean is(Type type, Class<?> collection) {
        return type instanceof ParameterizedType generic && generic.getRawType() == collection;
    }

    private static Type argument(Type collection, int index) {
        return ((ParameterizedType) collection).getActualTypeArguments()[index];
    }
}
