import 'formidable-form';
