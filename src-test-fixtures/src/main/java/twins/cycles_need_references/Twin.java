package twins.cycles_need_references;

import dev.counterpart.core.TypeToken;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;

class Parcel {
  private Set<String> target;
  private Object route;
  private float payload;
  private Parcel peer;

  public Parcel() {}

  public Set<String> getTarget() {
    return target;
  }

  public void setTarget(Set<String> value) {
    target = value;
  }

  public Object getRoute() {
    return route;
  }

  public void setRoute(Object value) {
    route = value;
  }

  public float getPayload() {
    return payload;
  }

  public void setPayload(float value) {
    payload = value;
  }

  public Parcel getPeer() {
    return peer;
  }

  public void setPeer(Parcel value) {
    peer = value;
  }
}

public class Twin {
  public static final TypeToken<Parcel[]> ROOT = new TypeToken<>() {};
  public static final boolean HOLDS_OBJECT = true;

  public static Object value() {
    Parcel v1 = new Parcel();
    Set<String> v2 = new LinkedHashSet<>();
    v1.setTarget(v2);
    v1.setRoute(UUID.fromString("4a01fdb0-b8a3-5f42-da0a-a7d602d66236"));
    v1.setPayload(8221.19f);
    v1.setPeer(v1);
    Parcel v3 = new Parcel();
    Set<String> v4 = new LinkedHashSet<>();
    v4.add("日本語");
    v4.add("1+1=2");
    v3.setTarget(v4);
    v3.setRoute("bell\u0001\u001f");
    v3.setPayload(0f);
    Parcel v5 = new Parcel();
    Set<String> v6 = new LinkedHashSet<>();
    v5.setTarget(v6);
    v5.setRoute(null);
    v5.setPayload(1e7f);
    Parcel v7 = new Parcel();
    Set<String> v8 = new LinkedHashSet<>();
    v7.setTarget(v8);
    v7.setRoute(7.481e16d);
    v7.setPayload(7978.39f);
    v7.setPeer(null);
    v5.setPeer(v7);
    v3.setPeer(v5);
    return new Parcel[] {v1, v3};
  }
}
