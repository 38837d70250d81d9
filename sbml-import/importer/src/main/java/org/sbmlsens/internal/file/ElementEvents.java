package org.sbmlsens.internal.file;

import com.ctc.wstx.stax.WstxEventFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.EventReaderDelegate;
import org.sbmlsens.internal.markup.Element;
import org.sbmlsens.internal.markup.Packages;

/** Plays a tree to JSBML as XML events, which spares writing it out and parsing it again. */
final class ElementEvents extends EventReaderDelegate {
  private record Start(Element element, String namespace) {}

  private final XMLEventFactory factory = new WstxEventFactory();

  /** What is still to come, next first: events, and elements that have not been opened yet. */
  private final Deque<Object> pending = new ArrayDeque<>();

  private Element current;

  ElementEvents(Element root, String namespace) {
    current = root;
    pending.push(new Start(root, namespace));
  }

  /** Returns the element that started last. */
  Element current() {
    return current;
  }

  @Override
  public boolean hasNext() {
    return !pending.isEmpty();
  }

  @Override
  public XMLEvent nextEvent() {
    Object next = pending.pop();
    return next instanceof Start start ? open(start) : (XMLEvent) next;
  }

  private XMLEvent open(Start start) {
    current = start.element();
    String namespace = current.is("math") ? Packages.MATHML : start.namespace();
    pending.push(factory.createEndElement("", namespace, current.name()));
    for (int i = current.children().size() - 1; i >= 0; i--) {
      pending.push(new Start(current.children().get(i), namespace));
    }
    if (!current.text().isEmpty()) {
      pending.push(factory.createCharacters(current.text()));
    }
    List<Attribute> attributes = new ArrayList<>();
    for (Map.Entry<String, String> attribute : current.attributes().entrySet()) {
      attributes.add(factory.createAttribute(attribute.getKey(), attribute.getValue()));
    }
    return factory.createStartElement("", namespace, current.name(), attributes.iterator(), null);
  }
}
