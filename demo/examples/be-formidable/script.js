import 'formidable-form/be-formidable';
