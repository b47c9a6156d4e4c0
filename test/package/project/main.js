import 'formidable-form';
import 'formidable-form/locales/de';
