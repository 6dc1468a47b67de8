package dev.scrawl.storage.search.index;

import java.io.IOException;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefIterator;

/** A field of ready-made terms, without positions, counts or norms. */
final class TermsField extends Field {
    private static final FieldType TYPE = type();

    TermsField(String name, BytesRefIterator terms) {
        super(name, new Stream(terms), TYPE);
    }

    private static FieldType type() {
        FieldType type = new FieldType();
        type.setIndexOptions(IndexOptions.DOCS);
        type.setOmitNorms(true);
        type.freeze();
        return type;
    }

    private static final class Stream extends TokenStream {
        private final BytesTermAttribute attribute = addAttribute(BytesTermAttribute.class);
        private final BytesRefIterator terms;

        Stream(BytesRefIterator terms) {
            this.terms = terms;
        }

        @Override
        public boolean incrementToken() throws IOException {
            BytesRef term = terms.next();
            attribute.setBytesRef(term);
            return term != null;
        }
    }
}
