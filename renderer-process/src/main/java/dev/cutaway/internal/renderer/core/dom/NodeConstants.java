package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.idl.Constant;

/** The numbers that scripts know nodes and their order by. */
interface NodeConstants {
    @Constant
    int ELEMENT_NODE = 1;

    @Constant
    int ATTRIBUTE_NODE = 2;

    @Constant
    int TEXT_NODE = 3;

    @Constant
    int CDATA_SECTION_NODE = 4;

    @Constant
    int ENTITY_REFERENCE_NODE = 5;

    @Constant
    int ENTITY_NODE = 6;

    @Constant
    int PROCESSING_INSTRUCTION_NODE = 7;

    @Constant
    int COMMENT_NODE = 8;

    @Constant
    int DOCUMENT_NODE = 9;

    @Constant
    int DOCUMENT_TYPE_NODE = 10;

    @Constant
    int DOCUMENT_FRAGMENT_NODE = 11;

    @Constant
    int NOTATION_NODE = 12;

    @Constant
    int DOCUMENT_POSITION_DISCONNECTED = 1;

    @Constant
    int DOCUMENT_POSITION_PRECEDING = 2;

    @Constant
    int DOCUMENT_POSITION_FOLLOWING = 4;

    @Constant
    int DOCUMENT_POSITION_CONTAINS = 8;

    @Constant
    int DOCUMENT_POSITION_CONTAINED_BY = 16;

    @Constant
    int DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC = 32;
}
