package org.geostow.internal.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.geostow.load.ContainerType;
import org.geostow.load.Load;
import org.geostow.load.Placement;

/** Writes a load in a few bytes for each box: most boxes differ from the one before only in their position. */
final class LoadSerializer extends Serializer<Load> {
    private static final int INT_DIGITS = 9;
    private static final int NOT_A_SMALL_WHOLE_NUMBER = -1;

    @Override
    public void write(Kryo kryo, Output out, Load load) {
        kryo.writeObject(out, load.container());
        out.writeVarLong(load.repeat(), true);
        out.writeVarInt(load.placements().size(), true);
        Placement previous = null;
        for (Placement box : load.placements()) {
            boolean moved = previous != null && isAlike(previous, box);
            out.writeBoolean(moved);
            if (moved) {
                writeCoordinate(out, box.x());
                writeCoordinate(out, box.y());
                writeCoordinate(out, box.z());
            } else {
                kryo.writeObject(out, box);
            }
            previous = box;
        }
    }

    @Override
    public Load read(Kryo kryo, Input in, Class<Load> type) {
        ContainerType container = kryo.readObject(in, ContainerType.class);
        long repeat = in.readVarLong(true);
        int count = in.readVarInt(true);
        List<Placement> boxes = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            boxes.add(in.readBoolean() ? readMoved(in, boxes.get(i - 1)) : kryo.readObject(in, Placement.class));
        }
        return new Load(container, boxes, repeat);
    }

    private static boolean isAlike(Placement a, Placement b) {
        return a.item().equals(b.item())
                && a.size().equals(b.size())
                && a.stop() == b.stop()
                && a.bundle().equals(b.bundle());
    }

    private static Placement readMoved(Input in, Placement like) {
        BigDecimal x = readCoordinate(in);
        BigDecimal y = readCoordinate(in);
        BigDecimal z = readCoordinate(in);
        return new Placement(like.item(), x, y, z, like.size(), like.stop(), like.bundle());
    }

    private static void writeCoordinate(Output out, BigDecimal value) {
        if (value.scale() == 0 && value.signum() >= 0 && value.precision() <= INT_DIGITS) {
            out.writeVarInt(value.intValue(), false);
        } else {
            out.writeVarInt(NOT_A_SMALL_WHOLE_NUMBER, false);
            out.writeString(value.toPlainString());
        }
    }

    private static BigDecimal readCoordinate(Input in) {
        int whole = in.readVarInt(false);
        return whole == NOT_A_SMALL_WHOLE_NUMBER ? new BigDecimal(in.readString()) : BigDecimal.valueOf(whole);
    }
}
