package org.seqbayes.censoring.lifetest.engine;

import java.util.ArrayList;
import java.util.List;

/** Where the best two prices may still lie, in the centre-of-gravity method of Levin (1965) and Newman (1965). */
final class PricePolygon {
    /** A price on each risk. */
    record Prices(double producer, double consumer) {}

    private List<Prices> corners;

    PricePolygon(double producer, double consumer) {
        corners = List.of(
                new Prices(0, 0), new Prices(producer, 0), new Prices(producer, consumer), new Prices(0, consumer));
    }

    /** Returns the centre of gravity, or a corner once no area is left. */
    Prices centre() {
        Prices origin = corners.get(0);
        double area = 0;
        double producer = 0;
        double consumer = 0;
        for (int i = 2; i < corners.size(); i++) {
            Prices a = offset(corners.get(i - 1), origin);
            Prices b = offset(corners.get(i), origin);
            double triangle = Math.abs(a.producer * b.consumer - a.consumer * b.producer);
            area += triangle;
            producer += triangle * (a.producer + b.producer) / 3;
            consumer += triangle * (a.consumer + b.consumer) / 3;
        }
        return area > 0 ? new Prices(origin.producer + producer / area, origin.consumer + consumer / area) : origin;
    }

    /** Keeps the side of a point towards which a concave function rises, given its two slopes there. */
    void cut(Prices at, double producerSlope, double consumerSlope) {
        List<Prices> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Prices from = corners.get(i);
            Prices edge = offset(corners.get((i + 1) % corners.size()), from);
            double height =
                    producerSlope * (from.producer - at.producer) + consumerSlope * (from.consumer - at.consumer);
            double share = -height / (producerSlope * edge.producer + consumerSlope * edge.consumer);
            if (height >= 0) {
                kept.add(from);
            }
            if (share > 0 && share < 1) {
                kept.add(new Prices(from.producer + share * edge.producer, from.consumer + share * edge.consumer));
            }
        }
        corners = kept.isEmpty() ? List.of(at) : kept;
    }

    private static Prices offset(Prices point, Prices origin) {
        return new Prices(point.producer - origin.producer, point.consumer - origin.consumer);
    }
}
