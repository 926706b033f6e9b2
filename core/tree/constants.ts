export const ELEMENT_NODE = 1;
export const ATTRIBUTE_NODE = 2;
export const TEXT_NODE = 3;
export const CDATA_SECTION_NODE = 4;
export const ENTITY_REFERENCE_NODE = 5;
export const ENTITY_NODE = 6;
export const PROCESSING_INSTRUCTION_NODE = 7;
export const COMMENT_NODE = 8;
export const DOCUMENT_NODE = 9;
export const DOCUMENT_TYPE_NODE = 10;
export const DOCUMENT_FRAGMENT_NODE = 11;
export const NOTATION_NODE = 12;

export const INDEX_SIZE_ERR = 1;
export const DOMSTRING_SIZE_ERR = 2;
export const HIERARCHY_REQUEST_ERR = 3;
export const WRONG_DOCUMENT_ERR = 4;
export const INVALID_CHARACTER_ERR = 5;
export const NO_DATA_ALLOWED_ERR = 6;
export const NO_MODIFICATION_ALLOWED_ERR = 7;
export const NOT_FOUND_ERR = 8;
export const NOT_SUPPORTED_ERR = 9;
export const INUSE_ATTRIBUTE_ERR = 10;
export const INVALID_STATE_ERR = 11;
export const SYNTAX_ERR = 12;
export const INVALID_MODIFICATION_ERR = 13;
export const NAMESPACE_ERR = 14;
export const INVALID_ACCESS_ERR = 15;

export const CAPTURING_PHASE = 1;
export const AT_TARGET = 2;
export const BUBBLING_PHASE = 3;

export const MODIFICATION = 1;
export const ADDITION = 2;
export const REMOVAL = 3;

export const UNSPECIFIED_EVENT_TYPE_ERR = 0;
